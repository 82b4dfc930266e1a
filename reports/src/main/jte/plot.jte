@import org.wavecert.reports.Plot
@param Plot plot
<figure class="${plot.isHalf() ? "half" : "full"}">
@if(!plot.isHalf())<div class="plot wide">$unsafe{plot.svg(true)}</div>@endif
<div class="plot narrow">$unsafe{plot.svg(false)}</div>
<figcaption>@template.text(plot.caption())</figcaption>
</figure>
