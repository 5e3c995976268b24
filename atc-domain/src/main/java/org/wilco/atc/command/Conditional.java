package org.wilco.atc.command;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A command that holds only under a condition. */
public record Conditional(Command command, Condition condition) implements Command {
  public Conditional {
    RangeChecks.require(!(command instanceof Conditional), "a command has two conditions");
  }

  @Override
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>(command.fields());
    fields.put("condition", condition.fields());
    return Collections.unmodifiableMap(fields);
  }

  @Override
  public String phrase() {
    return condition.kind() == Condition.Kind.THEN
        ? "then " + command.phrase()
        : command.phrase() + " " + condition.phrase();
  }

  @Override
  public boolean isAdvisory() {
    return command.isAdvisory();
  }
}
