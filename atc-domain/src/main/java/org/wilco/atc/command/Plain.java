package org.wilco.atc.command;

import java.util.Map;

/** Commands with no value. */
public enum Plain implements Command {
  PRESENT_HEADING("present heading", false),
  PRESENT_LEVEL("maintain present level", false),
  PRESENT_SPEED("maintain present speed", false),
  NORMAL_SPEED("resume normal speed", false),
  MINIMUM_SPEED("reducing to minimum speed", false),
  MAXIMUM_SPEED("maintain maximum speed", false),
  LEAVE_HOLD("leaving the hold", false),
  SQUAWK_STANDBY("squawk standby", false),
  NORMAL_RATE("resume normal rate", false),
  GO_AROUND("going around", false),
  CANCEL_TAKEOFF("takeoff cancelled", false),
  CANCEL_APPROACH("approach cancelled", false),
  HOLD_POSITION("holding position", false),
  IDENT("ident", true),
  RADAR_CONTACT("roger", true),
  RADAR_TERMINATED("roger", true),
  STAND_BY("standing by", true),
  SAY_AGAIN("roger", true),
  /** Takes back an earlier transmission. Within one transmission, it just removes what it ends. */
  DISREGARD("disregarding", false),
  FINAL_APPROACH_SPEED("reducing to final approach speed", false),
  CANCEL_OFFSET("cancel offset", false),
  EXTEND_DOWNWIND("extend downwind", false),
  SHORT_APPROACH("make short approach", false),
  START_UP("start up approved", false),
  SQUAWK_ALTITUDE("squawk altitude", true),
  VISUAL_SEPARATION("maintain visual separation", true),
  MAINTAIN_VFR("maintain v f r", true),
  SQUAWK_NORMAL("squawk normal", true),
  EXTEND_UPWIND("extend upwind", false),
  PRESENT_SPEED_OR_GREATER("maintain present speed or greater", false),
  PRESENT_SPEED_OR_LESS("maintain present speed or less", false),
  FULL_STOP("full stop", false),
  CANCEL_LANDING("landing clearance cancelled", false),
  EXPEDITE_TAXI("expediting", false),
  TAXI_SLOWER("slowing down", false);

  private final String phrase;
  private final boolean advisory;

  Plain(String phrase, boolean advisory) {
    this.phrase = phrase;
    this.advisory = advisory;
  }

  @Override
  public Map<String, Object> fields() {
    return CommandFields.of(this).map();
  }

  @Override
  public String phrase() {
    return phrase;
  }

  @Override
  public boolean isAdvisory() {
    return advisory;
  }
}
