<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Harvest list (Metacat)</name>
  <about>EML documents that a site names in a harvest list.</about>
  <option path="site/url">
    <label>Harvest list URL</label>
    <help>The address of the list, not of a document.</help>
  </option>
  <option path="site/contactEmail">
    <label>E-mail addresses for reports</label>
    <help>Separate several with commas or semicolons.</help>
  </option>
  <option path="site/owner">
    <label>Owner’s user id</label>
    <help>This user owns the records and may change the site. Leave it empty for a site without a contact.</help>
  </option>
  <option path="options/updateFrequency">
    <label>Harvest every</label>
    <help>From 1 to 99.</help>
  </option>
  <option path="options/unit">
    <label>Unit</label>
    <help>One of days, weeks and months. A month is 30 days.</help>
  </option>
</strings>
