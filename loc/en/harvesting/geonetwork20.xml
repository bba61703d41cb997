<?xml version="1.0" encoding="UTF-8"?>
<strings>
  <name>GeoNetwork 2.0</name>
  <about>A GeoNetwork 2.0; it needs at least one search, and its records are public unless you choose privileges.</about>
  <option path="site/url">
    <label>Address</label>
    <help>The catalogue's whole address, such as https://example.org/geonetwork. It is used in place of the host, port and servlet.</help>
  </option>
  <option path="site/host">
    <label>Host</label>
    <help>The server's name, if no address is given.</help>
  </option>
  <option path="site/port">
    <label>Port</label>
    <help>443 and 8443 mean https.</help>
  </option>
  <option path="site/servlet">
    <label>Servlet</label>
    <help>The catalogue's path on the server, or / for none.</help>
  </option>
  <option path="search/freeText">
    <label>Any text</label>
    <help>Words anywhere in the record.</help>
  </option>
  <option path="search/title">
    <label>Title</label>
    <help>Words in the title.</help>
  </option>
  <option path="search/abstract">
    <label>Abstract</label>
    <help>Words in the abstract.</help>
  </option>
  <option path="search/keywords">
    <label>Keyword</label>
    <help>A whole keyword.</help>
  </option>
  <option path="search/digital">
    <label>Digital</label>
    <help>Records of digital resources.</help>
  </option>
  <option path="search/hardcopy">
    <label>Printed</label>
    <help>Records of printed resources.</help>
  </option>
  <option path="search/siteId">
    <label>Source</label>
    <help>The identifier of one of the remote catalogue's sources.</help>
  </option>
</strings>
