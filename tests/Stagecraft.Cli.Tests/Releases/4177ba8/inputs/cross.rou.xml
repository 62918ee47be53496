<routes>
  <vType id="bus" vClass="bus"/>
  <flow id="main" begin="0" end="600" vehsPerHour="600"><route edges="west east"/></flow>
  <flow id="side" type="bus" begin="0" end="600" vehsPerHour="100"><route edges="south north"/></flow>
</routes>
