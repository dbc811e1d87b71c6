<h1>${page.title}</h1>
<div class="needs-js" data-search-page>
<@ui.search closable=false/>
</div>
<noscript>
<p>${t.search_needs_js}</p>
<@ui.doors/>
</noscript>
