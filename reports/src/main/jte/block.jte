@import org.wavecert.reports.Block
@import org.wavecert.reports.Plot
@import org.wavecert.reports.Text
@param Block block
@if(block instanceof Block.Paragraph paragraph)
<p>@template.text(paragraph.text())</p>
@elseif(block instanceof Block.Note note)
<p class="note">@template.text(note.text())</p>
@elseif(block instanceof Block.Formulas formulas)
<div class="formulas">
@for(String line : formulas.lines())<div><span class="tex display">${line}</span></div>
@endfor
</div>
@elseif(block instanceof Block.Table table)
<div class="scroll"><table class="${table.kind()}">
<thead><tr>@for(Text cell : table.header())<th scope="col">@template.text(cell)</th>@endfor</tr></thead>
<tbody>
@for(Block.Row row : table.rows())<tr id="${row.id().isEmpty() ? null : row.id()}">@for(Text cell : row.cells())<td>@template.text(cell)</td>@endfor</tr>
@endfor
</tbody>
</table></div>
@elseif(block instanceof Block.Listing listing)
<details open="${!listing.folded()}"><summary>${listing.label()}</summary><pre>${listing.text()}</pre></details>
@elseif(block instanceof Block.Picture picture)
<figure><picture><source media="screen and (max-width: 640px)" srcset="${picture.narrowFile()}"><img src="${picture.file()}" alt="${picture.caption().plain()}"></picture><figcaption>@template.text(picture.caption())</figcaption></figure>
@elseif(block instanceof Block.Chart chart)
<figure class="full"><div class="chart wide">$unsafe{chart.wide()}</div><div class="chart narrow">$unsafe{chart.narrow()}</div><figcaption>@template.text(chart.caption())</figcaption></figure>
@elseif(block instanceof Block.Fold fold)
<details class="fold"><summary>@template.text(fold.label())</summary>
@for(Block inner : fold.blocks())@template.block(inner)@endfor
</details>
@elseif(block instanceof Plot plot)@template.plot(plot)@endif
