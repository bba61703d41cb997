<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>OGC API - Records</name>
  <about>A catalogue that serves its records as GeoJSON.</about>
  <option path="site/url">
    <label>Address</label>
    <help>The API’s landing page, or one of its collections.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Shown beside this source’s records.</help>
  </option>
  <option path="options/pageSize">
    <label>Page size</label>
    <help>How many records to ask for at a time.</help>
  </option>
  <option path="search/collection">
    <label>Collection</label>
    <help>Its id. If empty, every collection of records.</help>
  </option>
  <option path="search/q">
    <label>Words</label>
    <help>Terms parted by commas; any of them may occur.</help>
  </option>
  <option path="search/bbox">
    <label>Area</label>
    <help>West,south,east,north in degrees.</help>
  </option>
  <option path="search/datetime">
    <label>Period</label>
    <help>A date, or an interval such as 2020-01-01/..</help>
  </option>
  <option path="search/type">
    <label>Type</label>
    <help>A kind of resource, such as dataset.</help>
  </option>
</strings>
