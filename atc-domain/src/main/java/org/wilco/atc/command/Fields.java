package org.wilco.atc.command;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects a command's fields in order, leaving out those with no value. */
final class Fields {
  private final Map<String, Object> map = new LinkedHashMap<>();

  private Fields() {}

  static Fields of(Object type) {
    return new Fields().with("type", type);
  }

  Fields value(@Nullable Quantity quantity) {
    return quantity == null ? this : with("value", quantity.value()).with("unit", quantity.unit());
  }

  Fields qualifier(@Nullable Object qualifier) {
    return with("qualifier", qualifier);
  }

  Fields with(String name, @Nullable Object value) {
    if (value instanceof Quantity quantity) {
      map.put(
          name, quantity.unit() == null ? quantity.value() : new Fields().value(quantity).map());
    } else if (value != null) {
      map.put(name, value instanceof Enum<?> constant ? constant.name() : value);
    }
    return this;
  }

  Map<String, Object> map() {
    return Collections.unmodifiableMap(map);
  }
}
