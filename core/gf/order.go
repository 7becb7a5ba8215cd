package gf

// AtLeast returns the order of the smallest field on offer with q elements or
// more. Past the largest field it returns that field's order, 2^32.
func AtLeast(q uint64) uint64 {
	q = min(max(q, 2), maxOrder)
	for !offered(q) {
		q++
	}
	return q
}

// AtMost returns the order of the largest field on offer with q elements or
// fewer. Below the smallest field it returns that field's order, 2.
func AtMost(q uint64) uint64 {
	q = min(max(q, 2), maxOrder)
	for !offered(q) {
		q--
	}
	return q
}

func offered(q uint64) bool {
	p, m := primePower(q)
	return m == 1 || m > 1 && (p == 2 || q <= maxTabled)
}

// split returns p and m with q = p^m, or says why q is not on offer.
func split(q uint64) (p uint64, m int, err error) {
	p, m = primePower(q)
	switch {
	case q < 2:
		err = &FieldError{Cause: OrderBelowTwo}
	case q > maxOrder:
		err = &FieldError{Cause: OrderTooLarge}
	case m == 0:
		err = &FieldError{Cause: NotPrimePower, Order: q}
	case !offered(q):
		err = &FieldError{Cause: OrderNotOffered, Order: q}
	}
	return p, m, err
}

// primePower returns p and m with q = p^m, or m = 0 if there are none.
func primePower(q uint64) (p uint64, m int) {
	if q < 2 || q > maxOrder {
		return 0, 0
	}
	p = leastPrimeFactor(q)
	for ; q%p == 0; q /= p {
		m++
	}
	if q != 1 {
		return 0, 0
	}
	return p, m
}

func leastPrimeFactor(n uint64) uint64 {
	for d := uint64(2); d*d <= n; d++ {
		if n%d == 0 {
			return d
		}
	}
	return n
}
