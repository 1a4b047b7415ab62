@param int at
<ol class="steps" aria-label="Steps of a rate change">
    <li aria-current="${at == 1 ? "step" : null}">Upload</li>
    <li aria-current="${at == 2 ? "step" : null}">Review</li>
    <li aria-current="${at == 3 ? "step" : null}">Publish</li>
</ol>
