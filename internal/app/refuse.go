package app

import (
	"errors"

	"example.com/stalemate/internal/draw/picture"
	"example.com/stalemate/internal/text/document"
)

// offered is a refusal that comes with ways out.
type offered struct {
	error
	ways document.Buttons
}

func (o offered) Unwrap() error { return o.error }

// Refuse returns the reply that explains an error.
func (s *Session) Refuse(err error) Reply {
	notice := document.Doc{document.Note{Tone: picture.Bad, Text: s.Explain(err)}}
	if offer, ok := errors.AsType[offered](err); ok && len(offer.ways) > 0 {
		notice = append(notice, offer.ways)
	}
	return Reply{Refused: s.Explain(err), Notice: notice.HTML()}
}

func (s *Session) button(command document.Command, key string, args ...any) document.Button {
	return document.Button{Label: s.Say(key, args...), Command: command}
}

func (s *Session) primary(command document.Command, key string, args ...any) document.Button {
	button := s.button(command, key, args...)
	button.Primary = true
	return button
}
