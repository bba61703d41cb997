<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-made wording. -->
<labels>
  <condition name="mandatory">obligatoire</condition>
</labels>
