package projection

// retire starts the old-age pensions that begin at time t, and returns the lump sums that are paid in their place.
func (s *state) retire(t int) (lumpSums float64) {
	due := s.kind.duePension(t)
	s.restDeferred, s.restPaid = s.restDeferred*(1-due), s.restPaid+s.restDeferred*due
	if s.kind.LumpSum { // the contract of the disabled ends with that payment too
		lumpSums, s.restPaid, s.disabled = s.restPaid, 0, s.disabled.times(1-due)
	}
	share, reduced := s.retiring(t)
	if s.certain {
		share, reduced = due, 1
	}
	if share == 0 {
		return lumpSums
	}
	leaving := s.payers(t).plus(s.paidUp).times(share)
	s.paying, s.paidUp = s.paying*(1-share), s.paidUp.times(1-share)
	starting := drawing{leaving.heads, leaving.claims.Own * reduced, leaving.claims.Survivor * reduced, leaving.claims.Grant}
	if s.kind.LumpSum {
		return lumpSums + starting.pension
	}
	options, began := &s.terms.Options, tenure{t, t + s.kind.Guarantee}
	if starting != (drawing{}) {
		s.retirees = append(s.retirees, retirees{drawing: starting.times(1 - options.LumpSum), tenure: began})
	}
	switch {
	case options.LumpSum == 0:
		return 0
	case options.LumpSumFactor > 0:
		return options.LumpSum * options.LumpSumFactor * starting.pension
	}
	return options.LumpSum * starting.worth(s.retireeValue(s.reserves, began, t).annuity)
}

// lapse lets those who are still active at time t surrender or become paid-up, and returns the surrender values.
func (s *state) lapse(t int) (surrenderValues float64) {
	options := &s.terms.Options
	surrender, paidUp := s.stress.lapses(options, s.kind.Age+t-1, t)
	if s.certain {
		surrender, paidUp = 0, 0
	}
	if s.kind.PaidUp || !s.terms.accruesIn(t) {
		paidUp = 1
	}
	if surrender == 0 && paidUp == 0 {
		return 0
	}
	payers := s.payers(t)
	if s.reserves != nil {
		surrenderValues = surrender * options.SurrenderValue * payers.plus(s.paidUp).claims.worth(s.reserves.years[t].staying)
	}
	freed := paidUp * (1 - surrender)
	if options.SurrenderValue == 0 && t > s.kind.Unvested {
		freed += surrender // a leaver who is paid nothing keeps a vested claim
	}
	// The paid-up have left with a vested claim, and give up only as much of it as is paid out.
	s.paidUp = s.paidUp.times(1 - surrender*options.SurrenderValue).plus(payers.times(freed))
	s.paying *= (1 - paidUp) * (1 - surrender)
	return surrenderValues
}
