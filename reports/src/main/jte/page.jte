@import org.wavecert.reports.Block
@import org.wavecert.reports.Page
@import org.wavecert.reports.Section
@param Page page
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title()} · wavecert</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="assets/katex.min.css">
<link rel="stylesheet" href="assets/report.css">
<script src="assets/report.js"></script>
<script defer src="assets/katex.min.js"></script>
</head>
<body>
<header>
<p class="kind">wavecert · ${page.kind()}</p>
<h1>${page.title()}</h1>
<p id="answer">@template.text(page.answer())</p>
<noscript><p class="note">Scripts are off, so formulas show as TeX.</p></noscript>
</header>
<main>
@for(Section section : page.sections())
<section id="${section.id()}">
<h2>@template.text(section.heading())</h2>
@for(Block block : section.blocks())@template.block(block)@endfor
</section>
@endfor
</main>
</body>
</html>
