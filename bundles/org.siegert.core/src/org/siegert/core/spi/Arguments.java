package org.siegert.core.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The values that a project gives to an extension's parameters. */
public final class Arguments {
  public static final Arguments NONE = new Arguments(List.of());

  private record Binding<T>(Parameter<T> parameter, T value) {}

  private final List<Binding<?>> bindings;

  private Arguments(List<Binding<?>> bindings) {
    this.bindings = bindings;
  }

  /** These arguments and one more, which replaces any of the same name. */
  public <T> Arguments with(Parameter<T> parameter, T value) {
    List<Binding<?>> extended = new ArrayList<>();
    extended.add(new Binding<>(parameter, value));
    extended.addAll(bindings);
    return new Arguments(List.copyOf(extended));
  }

  /** The value given, else the default, else nothing. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    for (Binding<?> binding : bindings) {
      if (binding.parameter().name().equals(parameter.name())) {
        return Optional.of(parameter.type().cast(binding.value()));
      }
    }
    return parameter.defaultValue();
  }

  /** The value of a parameter that is required or has a default. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(() -> new IllegalArgumentException("no value for " + parameter.name()));
  }
}
