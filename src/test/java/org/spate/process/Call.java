package org.spate.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.spate.Refusal;
import org.spate.catalog.CatalogHolder;
import org.spate.catalog.Layer;
import org.spate.result.Problem;
import org.spate.result.SavedResult;

/** One call of a process, made through GeoTools as any host makes it. */
public final class Call {
  private final String process;
  private final Map<String, Object> inputs = new HashMap<>();
  private List<Layer> layers = List.of();
  private ProgressListener listener;

  private Call(String process) {
    this.process = process;
  }

  public static Call of(String process) {
    return new Call(process);
  }

  public Call serving(Layer... served) {
    layers = List.of(served);
    return this;
  }

  public Call heardBy(ProgressListener given) {
    listener = given;
    return this;
  }

  public Call with(String input, Object value) {
    inputs.put(input, value);
    return this;
  }

  public Call on(SimpleFeatureCollection catchments) {
    return with("catchments", catchments);
  }

  public Call on(Features catchments) {
    return on(catchments.build());
  }

  public SimpleFeatureCollection result() {
    return (SimpleFeatureCollection) outputs().get("result");
  }

  /** The equation set that Calibrate gives. */
  public String equations() {
    return (String) outputs().get("equations");
  }

  public Map<String, Object> outputs() {
    CatalogHolder.set(() -> layers);
    try {
      Map<String, Object> outputs =
          Processors.createProcess(new NameImpl("spate", process)).execute(inputs, listener);
      assertThat(outputs.keySet()).first().isEqualTo(ProcessDeclarationTest.mainResult(process));
      ResultShape.check((SimpleFeatureCollection) outputs.get("result"), inputs.values());
      return outputs;
    } finally {
      CatalogHolder.set(List::of);
    }
  }

  public List<SimpleFeature> features() {
    return DataUtilities.list(result());
  }

  /** The only feature, which must have been answered. */
  public SimpleFeature answer() {
    SimpleFeature feature = only();
    assertThat(feature.getAttribute("error")).isNull();
    return feature;
  }

  /** The error of the only feature. */
  public String error() {
    return (String) only().getAttribute("error");
  }

  /** The message with which the whole request is refused. */
  public String refusal() {
    return Refusal.behind(catchThrowable(this::result)).orElseThrow().getMessage();
  }

  /** The command that would remedy the request's refusal. */
  public String refusalsCommand() {
    return Refusal.behind(catchThrowable(this::result)).orElseThrow().command().orElse("");
  }

  /** Why the only feature failed, as its trace has it. */
  public Problem problem() {
    return SavedResult.of(only()).calculation().error().orElseThrow();
  }

  private SimpleFeature only() {
    List<SimpleFeature> features = features();
    assertThat(features).hasSize(1);
    return features.get(0);
  }

  /** An attribute that holds text, or "" for null. */
  public static String text(SimpleFeature feature, String attribute) {
    assertThat(feature.getFeatureType().indexOf(attribute)).as(attribute).isNotNegative();
    Object value = feature.getAttribute(attribute);
    return value == null ? "" : (String) value;
  }

  public static List<String> names(SimpleFeature feature) {
    return List.of(DataUtilities.attributeNames(feature.getFeatureType()));
  }
}
