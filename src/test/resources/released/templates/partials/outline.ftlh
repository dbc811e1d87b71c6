<nav class="outline" data-outline aria-label="${t.outline}">
<p>${t.outline}</p>
<@ui.headings page.outline 3/>
</nav>
