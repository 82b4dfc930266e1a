@import org.wavecert.reports.Plot
@param Plot plot
<figure class="${plot.isHalf() ? "half" : "full"}">
<div class="y-label">@template.text(plot.yLabel())</div>
<div class="plot" role="img" aria-label="${plot.caption().plain()}" data-plot="${plot.json()}">
@for(Plot.Rule rule : plot.rules())<i hidden data-vertical="${String.valueOf(rule.vertical())}" data-at="${rule.at()}" data-alarm="${String.valueOf(rule.alarm())}">${rule.label()}</i>@endfor
</div>
<div class="x-label">@template.text(plot.xLabel())</div>
<ul class="legend">
@for(Plot.Curve curve : plot.curves())@if(!curve.label().spans().isEmpty())
<li><svg width="34" height="12" aria-hidden="true">
@if(curve.stroke() == Plot.Stroke.BAND)<rect x="1" y="1" width="32" height="10" fill="${curve.rgb()}" fill-opacity="0.2" stroke="${curve.rgb()}"/>
@elseif(curve.stroke() == Plot.Stroke.POINTS)<circle cx="17" cy="6" r="3" fill="${curve.rgb()}"/>
@else<line x1="0" y1="6" x2="34" y2="6" stroke="${curve.rgb()}" stroke-width="2" stroke-dasharray="${curve.dashes()}"/>@endif
</svg> @template.text(curve.label())</li>
@endif@endfor
</ul>
<figcaption>@template.text(plot.caption())</figcaption>
</figure>
