<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <remote>
    <title>Andere catalogi</title>
    <offer>Hiernaar zoeken in andere catalogi</offer>
    <here>In deze catalogus zoeken</here>
    <choose>Te doorzoeken catalogi</choose>
    <timeout>{0} heeft niet op tijd geantwoord.</timeout>
    <failed>{0} kon niet worden doorzocht.</failed>
  </remote>
</strings>
