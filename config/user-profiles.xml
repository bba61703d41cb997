<?xml version="1.0" encoding="UTF-8"?>
<!-- The chain of profiles. Each file in services/ says which of them may call its services, and a service
     that no profile allows is closed. -->
<profiles>
  <profile name="Guest"/>
  <profile name="RegisteredUser" extends="Guest"/>
  <profile name="Editor" extends="RegisteredUser"/>
  <profile name="Reviewer" extends="Editor"/>
  <profile name="UserAdmin" extends="Reviewer"/>
  <profile name="Administrator" extends="UserAdmin"/>
</profiles>
