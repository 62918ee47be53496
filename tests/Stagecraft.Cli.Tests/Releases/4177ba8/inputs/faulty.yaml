formatVersion: 1
junctons: []
