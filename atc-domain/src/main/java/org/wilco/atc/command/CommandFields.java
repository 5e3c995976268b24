package org.wilco.atc.command;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects a command's fields in order, leaving out those with no value. */
final class CommandFields {
  private final Map<String, Object> map = new LinkedHashMap<>();

  private CommandFields() {}

  static CommandFields of(Object type) {
    return new CommandFields().with("type", type);
  }

  CommandFields value(@Nullable Quantity quantity) {
    return quantity == null ? this : with("value", quantity.value()).with("unit", quantity.unit());
  }

  CommandFields qualifier(@Nullable Object qualifier) {
    return with("qualifier", qualifier);
  }

  CommandFields with(String name, @Nullable Object value) {
    if (value instanceof Quantity quantity) {
      map.put(
          name,
          quantity.unit() == null ? quantity.value() : new CommandFields().value(quantity).map());
    } else if (value != null) {
      map.put(name, value instanceof Enum<?> constant ? constant.name() : value);
    }
    return this;
  }

  CommandFields names(String name, List<? extends Quantity> all) {
    return with(name, all.isEmpty() ? null : all.stream().map(Quantity::value).toList());
  }

  Map<String, Object> map() {
    return Collections.unmodifiableMap(map);
  }
}
