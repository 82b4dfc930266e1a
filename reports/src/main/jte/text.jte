@import org.wavecert.reports.Text
@import org.wavecert.reports.Text.Style
@param Text text
@for(Text.Span span : text.spans())<%--
--%>@if(span.style() == Style.MATH)<span class="tex">${span.content()}</span><%--
--%>@elseif(span.style() == Style.CODE)<code>${span.content()}</code><%--
--%>@elseif(span.style() == Style.STRONG)<strong>${span.content()}</strong><%--
--%>@elseif(span.style() == Style.ASIDE)<small>${span.content()}</small><%--
--%>@elseif(span.style() == Style.LINK)<a href="${span.detail()}">${span.content()}</a><%--
--%>@elseif(span.style() == Style.BADGE)<span class="badge ${span.detail()}">${span.content()}</span><%--
--%>@elseif(span.style() == Style.BREAK)<br><%--
--%>@else${span.content()}@endif<%--
--%>@endfor