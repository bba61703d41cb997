<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <remote>
    <title>Other catalogues</title>
    <offer>Search other catalogues for this</offer>
    <here>Search this catalogue</here>
    <choose>Catalogues to search</choose>
    <timeout>{0} did not answer in time.</timeout>
    <failed>{0} could not be searched.</failed>
  </remote>
</strings>
