package org.spate.country.usa.nrcs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.spate.ErrorCode;
import org.spate.Names;
import org.spate.Numbers;
import org.spate.Refusal;
import org.spate.method.rainfall.RainUnit;
import org.spate.table.Dimension;
import org.spate.table.Field;
import org.spate.table.Measured;
import org.spate.table.Spelling;
import org.spate.table.TextTable;
import org.spate.table.TextTable.Row;

/** Reads a user's storm pattern: a column of times, and one of shares, per cent or depths. */
final class PatternReader {
  private static final String LABEL = "The storm table";
  private static final int MAX_ROWS = 20_000;
  private static final double LONGEST_H = 240;
  private static final double DEEPEST_MM = 6000;

  /** How far rounded shares may miss their whole, and rounded times their step. */
  private static final double ROUNDING = 0.02;

  private static final Field TIME =
      Field.of("time_h", Dimension.DURATION, "h", "(?:elapsed|storm)?time|t|elapsed|duration");
  private static final Pattern CUMULATIVE = Pattern.compile("cum|mass|sofar");
  private static final Pattern INCREMENTAL = Pattern.compile("inc(?!h)|perstep");
  private static final Pattern PERCENT = Pattern.compile("pct|percent");
  private static final Pattern SHARE = Pattern.compile("share|frac|ratio|proportion");

  private final TextTable table;
  private final List<Row> rows;
  private final String timeColumn;
  private final String rainColumn;
  private final double[] timesH;
  private final double[] values;

  PatternReader(String text) {
    table = TextTable.parse(text, LABEL);
    rows = table.rows();
    Optional<Measured> time = table.column(TIME);
    if (time.isEmpty() || table.columns().size() != 2) {
      throw refusal(
          "has the columns %s. Give just two, each with its unit, such as time_h and cumulative (%%), or time (min) and incremental (mm)."
              .formatted(Names.list(table.columns().stream().map(Refusal::quote).toList())));
    }
    if (rows.size() < 2 || rows.size() > MAX_ROWS) {
      throw refusal("has %d rows. Give from 2 to %d.".formatted(rows.size(), MAX_ROWS));
    }
    timeColumn = time.get().name();
    rainColumn = table.columns().get(1 - table.columns().indexOf(timeColumn));
    timesH = rows.stream().mapToDouble(r -> checked(r, timeColumn, time.get().number(r))).toArray();
    values = rows.stream().mapToDouble(r -> checked(r, rainColumn, r.number(rainColumn))).toArray();
  }

  private static double checked(Row row, String column, OptionalDouble number) {
    if (number.isEmpty() || number.getAsDouble() < 0) {
      throw row.refusal(
          column, Refusal.quote(row.text(column)) + " cannot be used. Give 0 or more.");
    }
    return number.getAsDouble();
  }

  StormPattern read() {
    for (int i = 1; i < timesH.length; i++) {
      if (timesH[i] <= timesH[i - 1]) {
        throw rows.get(i)
            .refusal(timeColumn, "the time does not rise. Count it from the storm's start.");
      }
    }
    Optional<RainUnit> unit = depthUnit();
    Curve fallen = isCumulative(unit.isPresent()) ? cumulative() : accumulated();
    if (fallen.lastX() > LONGEST_H) {
      throw refusal(
          "lasts %s hours, and the limit is %s. Check the unit of its times."
              .formatted(Numbers.show(fallen.lastX()), Numbers.show(LONGEST_H)));
    }
    double total = fallen.at(fallen.lastX());
    OptionalDouble depthMm = unit.stream().mapToDouble(it -> total * it.size()).findFirst();
    if (unit.isEmpty() && !isWhole(total)) {
      throw refusal(
          "comes to %s, which is not the whole storm. Give shares that come to 1, per cent that come to 100, or depths with their unit, as in cumulative (mm)."
              .formatted(Numbers.show(total)));
    }
    if (total == 0 || depthMm.orElse(0) > DEEPEST_MM) {
      throw refusal(
          "comes to %s mm, which is not a possible storm. Check its values and their unit."
              .formatted(Numbers.show(depthMm.orElse(0))));
    }
    double[] shares = Arrays.stream(fallen.ys()).map(value -> value / total).toArray();
    return new StormPattern(StormPattern.TABLE, new Curve(fallen.xs(), shares), depthMm);
  }

  private Optional<RainUnit> depthUnit() {
    List<RainUnit> units = RainUnit.allIn(rainColumn);
    if (units.size() > 1 || units.stream().anyMatch(RainUnit::isIntensity)) {
      throw refusal(
          "has the column %s, which is not in one unit of depth. Give the rain of each step, as in incremental (mm)."
              .formatted(Refusal.quote(rainColumn)));
    }
    return units.stream().findFirst();
  }

  /** As the heading says; or for shares, as only one of the two readings makes a whole storm. */
  private boolean isCumulative(boolean areDepths) {
    if (isHeaded(CUMULATIVE) != isHeaded(INCREMENTAL)) {
      return isHeaded(CUMULATIVE);
    }
    boolean endsWhole = isWhole(values[values.length - 1]);
    boolean sumsToWhole = isWhole(Arrays.stream(values).sum());
    if (areDepths || endsWhole == sumsToWhole) {
      throw refusal(
          "does not say whether %s is the rain so far or that of each step. Head it cumulative or incremental, with its unit."
              .formatted(Refusal.quote(rainColumn)));
    }
    return endsWhole;
  }

  private boolean isHeaded(Pattern word) {
    return word.matcher(Spelling.key(rainColumn)).find();
  }

  private boolean isWhole(double total) {
    return (!isHeaded(PERCENT) && Math.abs(total - 1) <= ROUNDING)
        || ((isHeaded(PERCENT) || !isHeaded(SHARE)) && Math.abs(total / 100 - 1) <= ROUNDING);
  }

  private Curve cumulative() {
    for (int i = 1; i < values.length; i++) {
      if (values[i] < values[i - 1]) {
        throw rows.get(i)
            .refusal(rainColumn, "the rain so far falls. Correct it, or head it incremental.");
      }
    }
    if (timesH[0] == 0 && values[0] == 0) {
      return new Curve(timesH, values);
    }
    if (!isStep(timesH[0], timesH[1] - timesH[0])) {
      throw rows.get(0)
          .refusal(timeColumn, "the storm's start is not clear. Begin with no rain at time 0.");
    }
    return new Curve(afterZero(timesH), afterZero(values));
  }

  /** Each value falls in the step that ends at its time; or starts then, if rain falls at 0. */
  private Curve accumulated() {
    int last = timesH.length - 1;
    double stepH = (timesH[last] - timesH[0]) / last;
    for (int i = 0; i <= last; i++) {
      double gapH = i == 0 ? timesH[0] : timesH[i] - timesH[i - 1];
      if (gapH > 0 && !isStep(gapH, i == 0 ? stepH : timesH[1] - timesH[0])) {
        throw rows.get(i)
            .refusal(
                timeColumn,
                "the steps from time 0 are not equal, so it is not clear when this rain falls. Give equal steps, or cumulative rain.");
      }
    }
    boolean startsDry = timesH[0] == 0 && values[0] == 0;
    double[] fallen = startsDry ? values.clone() : afterZero(values);
    Arrays.parallelPrefix(fallen, Double::sum);
    double[] endsH = new double[fallen.length];
    Arrays.setAll(endsH, i -> i * stepH);
    return new Curve(endsH, fallen);
  }

  private static boolean isStep(double gapH, double stepH) {
    return Math.abs(gapH / stepH - 1) <= ROUNDING;
  }

  private static double[] afterZero(double[] series) {
    return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(series)).toArray();
  }

  private static Refusal refusal(String problem) {
    return new Refusal(ErrorCode.BAD_FILE, LABEL + " " + problem);
  }
}
