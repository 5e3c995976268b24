package org.wilco.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.wilco.audio.Audio;
import org.wilco.io.InputException;
import org.wilco.server.internal.debrief.Debrief;
import org.wilco.server.internal.debrief.StoredRun;

/** The debrief's page as one file, which holds its scripts, its run and its audio. */
final class DebriefFile {
  private static final String SCRIPT = "debrief.js";
  private static final String SCRIPT_TAG =
      "<script type=\"module\" src=\"" + SCRIPT + "\"></script>";
  private static final Pattern LINK = Pattern.compile("(href|src)=\"([a-z]+\\.(css|svg))\"");
  private static final String POLICY =
      "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';"
          + " script-src 'unsafe-inline'; style-src data:; img-src data:\" />";

  /** Audio is kept as on a telephone, in 8 kB a second, so that a long run stays a usable file. */
  private static final int SAMPLE_RATE = 8000;

  private DebriefFile() {}

  static void write(Debrief debrief, StoredRun run, OutputStream to) throws IOException {
    String page =
        LINK.matcher(resource("debrief.html"))
            .replaceAll(
                link -> {
                  String type = link.group(3).equals("css") ? "text/css" : "image/svg+xml";
                  return link.group(1) + "=\"" + dataUrl(type, resource(link.group(2))) + "\"";
                })
            .replace(SCRIPT_TAG, POLICY);
    int end = page.lastIndexOf("</body>");
    Writer out = new BufferedWriter(new OutputStreamWriter(to, UTF_8));
    out.write(page, 0, end);
    out.write(json("application/json", "stored-debrief", debrief));
    out.write(json("application/json", "stored-tracks", run.tracks()));
    for (Debrief.Moment moment : debrief.timeline()) {
      // Only a name that is plain digits leads to audio, so it needs no escaping.
      Optional<String> sound =
          Optional.ofNullable(moment.audio()).flatMap(run::audio).flatMap(DebriefFile::compact);
      if (sound.isPresent()) {
        out.write(script("text/plain", "audio-" + moment.audio(), sound.get()));
      }
    }
    out.write(script("text/javascript", "start", BrowserCode.script("console/" + SCRIPT)));
    out.write(page.substring(end));
    out.flush();
  }

  /** A µ-law WAV file in base64; empty if the stored file is damaged. */
  private static Optional<String> compact(byte[] wav) {
    try {
      byte[] narrow = Audio.read(wav, "the run's audio").resampled(SAMPLE_RATE).toWav();
      AudioInputStream linear = AudioSystem.getAudioInputStream(new ByteArrayInputStream(narrow));
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      AudioSystem.write(
          AudioSystem.getAudioInputStream(AudioFormat.Encoding.ULAW, linear),
          AudioFileFormat.Type.WAVE,
          file);
      return Optional.of(Base64.getEncoder().encodeToString(file.toByteArray()));
    } catch (InputException | IOException | UnsupportedAudioFileException e) {
      return Optional.empty();
    }
  }

  /** With no "<" left in it, no text of the run can end the element. */
  private static String json(String type, String id, Object value) {
    return script(type, id, Json.object(value).toString().replace("<", "\\u003c"));
  }

  private static String script(String type, String id, String content) {
    return "<script type=\"" + type + "\" id=\"" + id + "\">" + content + "</script>\n";
  }

  private static String dataUrl(String type, String text) {
    String bytes = Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    return "data:" + type + ";charset=utf-8;base64," + bytes;
  }

  private static String resource(String name) {
    return BrowserCode.text("console/" + name);
  }
}
