package templates

// subjects is the one list of the program's modules, each after those that it uses.
var subjects = append(withSensitivities([]subject{
	kasseSubject,
	eiopaSubject,
	rechnungszinsSubject,
	bewertungsreservenSubject,
	bestandSubject,
	bewegungSubject,
	zinssenkungSubject,
	solvabilitaetSubject,
	gewinnzerlegungSubject,
	prognoseSubject,
	kurveSubject,
	hbsSubject,
	scrSubject,
	stresstestSubject,
	beitragszusageSubject,
	rueckdeckungSubject,
	abgleichSubject,
}), zuordnungSubject)

var sets = []set{gutachtenSet, fondsGutachtenSet, pensionskasseSet, pensionsfondsSet}
