<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>Map or feature service</name>
  <about>A WMS or WFS becomes a service record, with a linked record for each layer.</about>
  <option path="site/url">
    <label>Address</label>
    <help>The service’s address, or that of its capabilities.</help>
  </option>
  <option path="site/icon">
    <label>Logo</label>
    <help>Shown beside this source’s records.</help>
  </option>
  <option path="site/ogctype">
    <label>Service type</label>
    <help>WMS or WFS, or with a version, as in WMS1.3.0. If empty, it is detected.</help>
  </option>
  <option path="options/lang">
    <label>Language</label>
    <help>The language of the service’s titles, such as eng.</help>
  </option>
  <option path="options/topic">
    <label>Topic</label>
    <help>An ISO topic category for every record, such as environment.</help>
  </option>
  <option path="options/useLayer">
    <label>A record for each layer</label>
    <help>Otherwise only the service is described.</help>
  </option>
  <option path="options/createThumbnails">
    <label>Thumbnails</label>
    <help>Visitors’ browsers fetch a small map of each layer from the WMS.</help>
  </option>
</strings>
