//go:build !stalemate_page

package atlas

import _ "embed"

//go:embed large.txt
var largeCodes string

func large() (string, error) { return largeCodes, nil }
