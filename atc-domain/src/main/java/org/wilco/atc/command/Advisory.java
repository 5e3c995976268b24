package org.wilco.atc.command;

import static org.wilco.atc.command.RangeChecks.require;
import static org.wilco.atc.command.Spoken.join;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Information, a question or an answer. Its value is never a clearance: "expect flight level three
 * five zero" moves nothing.
 *
 * @param subject what it is about, such as {@code HEADING}, {@code REACHING} or {@code HIGHER}
 * @param topic the command that is spoken about, where it holds more than a subject and a quantity
 */
public record Advisory(
    Kind kind, @Nullable String subject, @Nullable Quantity quantity, @Nullable Command topic)
    implements Command {
  private static final Pattern SUBJECT = Pattern.compile("[A-Z_]{1,40}");

  /** The types of advisory. */
  public enum Kind {
    EXPECT,
    REPORT,
    CONFIRM,
    /** Asks whether the pilot could do something. */
    REQUEST,
    AFFIRM,
    NEGATIVE,
    /** Denies what the pilot asked for. */
    UNABLE,
    /** States a fact, such as the level that the radar shows. */
    INFORMATION,
    /** Warns of terrain or traffic. */
    ALERT,
    /** Names the aircraft ahead. */
    FOLLOW
  }

  public Advisory {
    require(subject == null || SUBJECT.matcher(subject).matches(), "not a subject: " + subject);
  }

  public Advisory(Kind kind, @Nullable String subject, @Nullable Quantity quantity) {
    this(kind, subject, quantity, null);
  }

  /** The topic's further fields follow the advisory's own, with its qualifier as {@code detail}. */
  @Override
  public Map<String, Object> fields() {
    CommandFields fields = CommandFields.of(kind).value(quantity).qualifier(subject);
    if (topic != null) {
      Set<String> shown = quantity == null ? Set.of("type") : Set.of("type", "value", "unit");
      topic
          .fields()
          .forEach(
              (name, value) -> {
                if (!shown.contains(name) && !value.equals(subject)) {
                  fields.with(name.equals("qualifier") ? "detail" : name, value);
                }
              });
    }
    return fields.map();
  }

  @Override
  public String phrase() {
    String about = subject == null ? null : subject.toLowerCase(Locale.ROOT).replace('_', ' ');
    return switch (kind) {
      case EXPECT ->
          topic == null
              ? join("expect", about, quantity)
              : join("expect", topic.phrase().replaceFirst("^(cleared|join) ", ""));
      case REPORT ->
          topic instanceof Airport.JoinCircuit place
              ? join("will report", quantity, place.side(), place.leg())
              : join("will report", about, quantity);
      case REQUEST -> "stand by";
      case CONFIRM, AFFIRM, NEGATIVE -> join("roger", quantity);
      case FOLLOW -> join("follow", quantity);
      case UNABLE, INFORMATION, ALERT -> "roger";
    };
  }

  @Override
  public boolean isAdvisory() {
    return true;
  }
}
