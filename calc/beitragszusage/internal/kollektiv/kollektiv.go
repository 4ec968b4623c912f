// Package kollektiv projects the savers and pensioners of a reine Beitragszusage over paths of returns.
// Lives follow their expected values, so only returns are random. Times are whole years from the start.
package kollektiv

// Rules are a scheme's settings and the law's limits. Funding ratios are fractions.
type Rules struct {
	Rate        float64 // the valuation rate
	Cost        float64 // as a share of contributions
	KeepsRatio  bool    // a contribution leaves the savers' ratio as it is
	SaversRaise float64 // the ratio at the conversion rate above which targets rise
	SaversKeep  float64 // the ratio that such a rise must leave, at least 1

	Floor, CutTo   float64 // pensions are cut from below Floor to CutTo
	Raise, RaiseTo float64 // and raised from above Raise to RaiseTo

	HandOver      float64 // the part of a leaver's share of the buffer that goes with them
	WithinRange   bool    // that buffer is held between the two collectives' ratios
	Target        float64 // the individual ratio above which there is a closing Baustein
	FollowsRatio  bool    // the pensioners' ratio serves as Target where it is higher
	ReserveShare  float64 // security contributions, as a share of contributions
	ReserveUse    float64 // the part of the reserve that a year may use
	FeedAbove     float64 // the return above which the reserve is fed
	FeedUpTo      float64 // the reserve's share of all assets at which feeding ends; zero for none
	FeedFirstYear int     // the first time at which it may be fed
}

// Factors are the present values of one euro of yearly pension.
type Factors struct{ Valuation, Conversion float64 }

// Exit is a pension that starts at the end of a year, per euro of target pension.
type Exit struct {
	Factors
	Payments []float64 // then and yearly after; their present value is Valuation
}

// Year is what becomes of a cohort in one year.
type Year struct {
	Early        Exit    // on disability and death, per euro of target at the year's start
	Stays        float64 // the share that is still active at the year's end
	Contribution float64 // what those pay then
	Active       Exit    // their factors then; in the cohort's last year they retire, with these Payments
}

// Cohort is the savers of one sex and age.
type Cohort struct {
	Target float64 // their pensions at the start
	First  int     // the time at which Years begins
	Years  []Year
}

// State is the collective at one time, after adjustments and transfers.
type State struct {
	SaverAssets, SaverValue         float64
	PensionerAssets, PensionerValue float64
	Reserve                         float64
	SaverFactor, PensionerFactor    float64 // the year's adjustments
	HadSavers, HadPensioners        bool    // there was anyone to adjust
	Sample                          float64 // the target or pension of Scheme.Model
}

// Scheme is a collective at the start.
type Scheme struct {
	Rules
	Start    State
	Cohorts  []Cohort
	Payments []float64 // to today's pensioners and their survivors, from time 0
	Model    Cohort    // one surviving saver who pays no more, and is too small to affect the others
}
