// Notes for Browser when each sound of a page begins and ends, by the clock of the audio.
(() => {
  window.sounds = [];
  const { start, stop } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (at) {
    if (!(this.context instanceof OfflineAudioContext)) {
      const loudest = this.buffer.getChannelData(0).reduce((a, b) => Math.max(a, b));
      const sound = { from: at, to: at + this.buffer.duration, loudest };
      this.stop = () => {
        sound.to = Math.min(sound.to, this.context.currentTime);
        stop.call(this);
      };
      sounds.push(sound);
    }
    start.call(this, at);
  };
})();
