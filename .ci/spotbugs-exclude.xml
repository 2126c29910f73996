<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Rasters and ImageJ's images are shared on purpose: a copy can cost gigabytes or lose the window. -->
  <Match>
    <Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2"/>
  </Match>
</FindBugsFilter>
