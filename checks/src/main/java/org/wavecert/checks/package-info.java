/**
 * Model and witnesses in, verdicts out. Trusted: no search, no input or output. It is one package
 * so that nothing outside it can make a {@link org.wavecert.checks.Check}.
 *
 * <p>Start at {@code Checker}. Each line below can be read alone, beside docs/mathematics.md.
 *
 * <ul>
 *   <li>The conclusion: PaperHypotheses, Theorems, Application, Findings, Verification.
 *   <li>R0 and c*: Thresholds, Standing, Linearisation, CollatzWielandt, SpectralRadius, Ties,
 *       Convexity, Krawczyk.
 *   <li>An incidence: IncidenceHypotheses, Algebra, Signs, Counterexamples.
 *   <li>The barriers: BarrierChecks, Envelope, Inequality, SusceptibleBarriers, Supercritical,
 *       Critical, Shortfall, Response; and for kernels Spread, Quadrature, Histogram.
 *   <li>A tube: Tube, TubeResiduals, Spline, Stencil, Composition, CandidateError.
 *   <li>Ranges: RangeChecks, RangeBound, Sensitivity, Monotonicity.
 * </ul>
 */
@NullMarked
package org.wavecert.checks;

import org.jspecify.annotations.NullMarked;
