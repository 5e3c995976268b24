package org.wilco.atc.command;

import static org.wilco.atc.command.RangeChecks.require;
import static org.wilco.atc.command.Spoken.join;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Information, a question or an answer. Its value is never a clearance: "expect flight level three
 * five zero" moves nothing.
 *
 * @param subject what it is about, such as {@code HEADING}, {@code REACHING} or {@code HIGHER}
 */
public record Advisory(Kind kind, @Nullable String subject, @Nullable Quantity quantity)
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
    NEGATIVE
  }

  public Advisory {
    require(subject == null || SUBJECT.matcher(subject).matches(), "not a subject: " + subject);
  }

  @Override
  public Map<String, Object> fields() {
    return CommandFields.of(kind).value(quantity).qualifier(subject).map();
  }

  @Override
  public String phrase() {
    String about = subject == null ? null : subject.toLowerCase(Locale.ROOT).replace('_', ' ');
    return switch (kind) {
      case EXPECT -> join("expect", about, quantity);
      case REPORT -> join("will report", about, quantity);
      case REQUEST -> "stand by";
      case CONFIRM, AFFIRM, NEGATIVE -> join("roger", quantity);
    };
  }

  @Override
  public boolean isAdvisory() {
    return true;
  }
}
