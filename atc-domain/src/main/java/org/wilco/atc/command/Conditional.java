package org.wilco.atc.command;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A command that holds only under a condition. With two conditions, the one that starts it is this
 * one's, and {@code command} is a {@code Conditional} with the one that ends it.
 */
public record Conditional(Command command, Condition condition) implements Command {
  public Conditional {
    RangeChecks.require(
        !(command instanceof Conditional inner)
            || (inner.condition.kind().isEnd() && !condition.kind().isEnd()),
        "a command has two conditions that do not go together");
  }

  @Override
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>(command.fields());
    Object end = fields.put("condition", condition.fields());
    if (end != null) {
      fields.put("endCondition", end);
    }
    return Collections.unmodifiableMap(fields);
  }

  @Override
  public String phrase() {
    return switch (condition.kind()) {
      case THEN -> "then " + command.phrase();
      case BEHIND -> Spoken.join(condition.phrase(), command.phrase(), "behind");
      default -> command.phrase() + " " + condition.phrase();
    };
  }

  @Override
  public boolean isAdvisory() {
    return command.isAdvisory();
  }
}
