package org.spate.server;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.geotools.api.feature.type.Name;
import org.geotools.process.ProcessFactory;
import org.geotools.process.Processors;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.Suggestions;

/** The processes that a host offers. Immutable and thread-safe. */
public final class ProcessRegistry {
  private static final String NAMESPACE = "spate";
  private static final String PREFIX = NAMESPACE + ":";

  private final List<ProcessDescription> processes;

  ProcessRegistry(Iterable<ProcessFactory> factories) {
    List<ProcessDescription> found = new ArrayList<>();
    for (ProcessFactory factory : factories) {
      for (Name name : factory.getNames()) {
        if (NAMESPACE.equals(name.getNamespaceURI())) {
          found.add(new ProcessDescription(factory, name));
        }
      }
    }
    found.sort(Comparator.comparing(ProcessDescription::identifier));
    this.processes = List.copyOf(found);
  }

  /** The processes of the namespace {@code spate}, found as GeoServer finds them. */
  public static ProcessRegistry standard() {
    return new ProcessRegistry(Processors.getProcessFactories());
  }

  /** In the order of their identifiers. */
  public List<ProcessDescription> all() {
    return processes;
  }

  /** The process of this identifier, in any letter case, with or without its prefix. */
  public ProcessDescription find(String identifier) {
    String wanted = withoutPrefix(identifier.strip());
    List<String> names = new ArrayList<>();
    for (ProcessDescription process : processes) {
      String name = withoutPrefix(process.identifier());
      if (name.equalsIgnoreCase(wanted)) {
        return process;
      }
      names.add(name);
    }
    throw new Refusal(
        ErrorCode.BAD_INPUT,
        "There is no process %s.%s The processes are %s."
            .formatted(
                Refusal.quote(identifier),
                Suggestions.didYouMean(wanted, names),
                String.join(", ", names)));
  }

  private static String withoutPrefix(String identifier) {
    return identifier.toLowerCase(Locale.ROOT).startsWith(PREFIX)
        ? identifier.substring(PREFIX.length())
        : identifier;
  }
}
