package org.wavecert.theories.own;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.theories.form.OwnBarriers;
import org.wavecert.theories.symbolic.Form;
import org.wavecert.theories.symbolic.Reading;
import org.wavecert.theories.symbolic.Span;

/**
 * A formula without min or max, and its first two derivatives.
 *
 * @param domain as {@link Reading#domain}
 */
record Branch(Form value, Form slope, Form curvature, List<Map.Entry<Form, Boolean>> domain) {
  static Branch of(Givens givens, Expr formula) {
    Reading reading = givens.reading();
    Form value = reading.of(formula);
    List<Map.Entry<Form, Boolean>> domain = reading.domain();
    Expr slope = Derivative.of(formula, OwnBarriers.XI);
    return new Branch(
        value, reading.of(slope), reading.of(Derivative.of(slope, OwnBarriers.XI)), domain);
  }

  Branch sub(Branch other) {
    return new Branch(
        value.sub(other.value),
        slope.sub(other.slope),
        curvature.sub(other.curvature),
        Stream.concat(domain.stream(), other.domain.stream()).toList());
  }

  Branch times(int side) {
    return new Branch(value.times(side), slope.times(side), curvature.times(side), domain);
  }

  boolean isAnalyticOn(Span span) {
    return span.liesIn(domain);
  }
}
