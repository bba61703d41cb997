<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <remote>
    <title>Andere Kataloge</title>
    <offer>Danach in anderen Katalogen suchen</offer>
    <here>In diesem Katalog suchen</here>
    <choose>Zu durchsuchende Kataloge</choose>
    <timeout>{0} hat nicht rechtzeitig geantwortet.</timeout>
    <failed>{0} konnte nicht durchsucht werden.</failed>
  </remote>
</strings>
