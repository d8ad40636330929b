package org.spate.execution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.geotools.api.feature.type.Name;
import org.geotools.process.ProcessFactory;
import org.geotools.process.Processors;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.util.SimpleInternationalString;
import org.spate.ErrorCode;
import org.spate.Refusal;
import org.spate.Suggestions;

/** The processes that a host offers. Immutable and thread-safe. */
public final class ProcessRegistry {
  private static final String NAMESPACE = "spate";

  private final List<ProcessFactory> factories = new ArrayList<>();
  private final List<ProcessDescription> processes;

  /** Of these factories, Spate's processes and the few of GeoTools that are allowed. */
  public ProcessRegistry(Iterable<ProcessFactory> factories) {
    factories.forEach(this.factories::add);
    List<ProcessDescription> found = new ArrayList<>();
    for (ProcessFactory factory : factories) {
      for (Name name : factory.getNames()) {
        if (NAMESPACE.equals(name.getNamespaceURI())
            || VectorProcesses.ALLOWED.contains(name.getURI())) {
          found.add(new ProcessDescription(factory, name));
        }
      }
    }
    found.sort(Comparator.comparing(ProcessDescription::identifier));
    this.processes = List.copyOf(found);
  }

  /** The processes, found as GeoServer finds them. */
  public static ProcessRegistry standard() {
    return new ProcessRegistry(Processors.getProcessFactories());
  }

  /** These, and the process that the OGC's test suites run. */
  public ProcessRegistry withEcho() {
    List<ProcessFactory> more = new ArrayList<>(factories);
    more.add(
        new AnnotatedBeanProcessFactory(
            new SimpleInternationalString("Conformance"), NAMESPACE, EchoProcess.class));
    return new ProcessRegistry(more);
  }

  /** In the order of their identifiers. */
  public List<ProcessDescription> all() {
    return processes;
  }

  /** The process of this identifier, in any letter case, with or without its prefix. */
  public ProcessDescription find(String identifier) {
    String wanted = identifier.strip();
    for (ProcessDescription process : processes) {
      if (process.identifier().equalsIgnoreCase(wanted)
          || withoutPrefix(process.identifier()).equalsIgnoreCase(wanted)) {
        return process;
      }
    }
    List<String> names = processes.stream().map(p -> withoutPrefix(p.identifier())).toList();
    String guess = Suggestions.didYouMean(withoutPrefix(wanted), names);
    String remedy =
        guess.isEmpty() ? " The processes are " + String.join(", ", names) + "." : guess;
    throw new Refusal(
        ErrorCode.BAD_INPUT, "There is no process " + Refusal.quote(identifier) + "." + remedy);
  }

  private static String withoutPrefix(String identifier) {
    return identifier.substring(identifier.indexOf(':') + 1);
  }
}
