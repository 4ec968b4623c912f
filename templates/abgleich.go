package templates

import "bavcalc/calc/abgleich"

var abgleichSubject = subject{module: abgleich.Module}

// bookedReserve is offered wherever members are valued, so that they can be held to it.
var bookedReserve = []string{"kasse_DRst", "bwr_DRst_pauschal"}
