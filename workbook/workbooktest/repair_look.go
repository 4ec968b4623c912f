package workbooktest

func (in *inspection) chart(space *element) {
	indexes, axes := map[string]bool{}, map[string]bool{}
	for _, axis := range append(space.below("catAx"), space.below("valAx")...) {
		for _, id := range axis.below("axId") {
			in.unique(axes, "axis", id.get("val"))
		}
	}
	for _, use := range append(space.below("axId"), space.below("crossAx")...) {
		in.demand(axes[use.get("val")], "has no axis", use.get("val"))
	}
	for _, series := range space.below("ser") {
		in.unique(indexes, "series", series.Children[0].get("val"))
	}
	for _, f := range space.below("f") {
		in.reference(f.Text)
	}
}

func (in *inspection) styles(sheet *element) {
	const firstCustomFormat, mostStyles = 164, 65490
	formats := map[string]bool{}
	for _, list := range sheet.below("numFmts") {
		for _, format := range list.Children {
			in.unique(formats, "number format", format.get("numFmtId"))
		}
	}
	styles := sheet.below("xf")
	in.demand(len(styles) <= mostStyles, "has too many styles")
	for _, xf := range styles {
		in.demand(xf.number("numFmtId") < firstCustomFormat || formats[xf.get("numFmtId")], "has no number format", xf.get("numFmtId"))
	}
}
