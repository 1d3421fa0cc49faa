<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-dualscope-run">
    <comment>DualScope run</comment>
    <icon name="dualscope"/>
    <magic><match type="string" offset="0" value="DualScope run "/></magic>
    <glob pattern="*.dualscope"/>
  </mime-type>
  <mime-type type="text/x-dualscope-lesson">
    <comment>DualScope lesson</comment>
    <sub-class-of type="text/plain"/>
    <magic><match type="string" offset="0" value="DualScope lesson "/></magic>
    <glob pattern="*.lesson"/>
  </mime-type>
  <mime-type type="text/x-lp-model">
    <comment>Linear program in LP format</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.lp"/>
  </mime-type>
  <mime-type type="text/x-mps-model">
    <comment>Linear program in MPS format</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.mps"/>
  </mime-type>
  <mime-type type="text/x-cvrplib">
    <comment>Vehicle routing problem in CVRPLIB format</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.vrp"/>
  </mime-type>
</mime-info>
