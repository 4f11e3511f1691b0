package lsp

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// maxMessage bounds one message, in bytes. It leaves room for the largest
// document that is read.
const maxMessage = 128 << 20

// A stream reads frames so that no bad one ends the connection, as it would with
// the library's reader. Writing is the library's.
type stream struct {
	jsonrpc2.Stream
	in *bufio.Reader
	// ending is called before the end of the input is reported, after which
	// nothing more can be written.
	ending func()
}

type writeOnly struct {
	io.Reader
	io.Writer
}

func (writeOnly) Close() error { return nil }

func newStream(in io.Reader, out io.Writer, ending func()) *stream {
	return &stream{jsonrpc2.NewHeaderStream(writeOnly{bytes.NewReader(nil), out}), bufio.NewReaderSize(in, 64<<10), ending}
}

func (s *stream) Read(ctx context.Context) (jsonrpc2.Message, int64, error) {
	for {
		body, err := s.frame(ctx)
		if err != nil {
			s.ending()
			if errors.Is(err, io.ErrUnexpectedEOF) {
				err = io.EOF
			}
			return nil, 0, err
		}
		if body == nil {
			continue
		}
		body = withoutDump(body)
		if !json.Valid(body) {
			s.refuse(ctx, jsonrpc2.ID{}, jsonrpc2.ParseError, "the message is not JSON")
			continue
		}
		message, err := jsonrpc2.DecodeMessage(body)
		if err == nil {
			return message, int64(len(body)), nil
		}
		s.refuse(ctx, idOf(body), jsonrpc2.InvalidRequest, "the message is not a JSON-RPC 2.0 request")
	}
}

func (s *stream) refuse(ctx context.Context, id jsonrpc2.ID, code jsonrpc2.Code, why string) {
	_, _ = s.Write(ctx, jsonrpc2.NewResponse(id, nil, jsonrpc2.NewError(code, why)))
}

func idOf(body []byte) jsonrpc2.ID {
	var message struct{ ID any }
	_ = json.Unmarshal(body, &message)
	switch id := message.ID.(type) {
	case float64:
		return jsonrpc2.NewNumberID(int64(id))
	case string:
		return jsonrpc2.NewStringID(id)
	}
	return jsonrpc2.ID{}
}

// frame returns the next body, or nil for one that it refused. After anything
// that is no header, it finds its feet at the next Content-Length.
func (s *stream) frame(ctx context.Context) ([]byte, error) {
	const field = "content-length:"
	length := int64(-1)
	for {
		line, err := s.in.ReadSlice('\n')
		if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return nil, err
		}
		line = bytes.ToLower(bytes.TrimSpace(line))
		if i := bytes.LastIndex(line, []byte(field)); i >= 0 {
			if length, err = strconv.ParseInt(string(bytes.TrimSpace(line[i+len(field):])), 10, 64); err != nil {
				length = -1
			}
		} else if len(line) == 0 && length >= 0 {
			break
		}
	}
	if length > maxMessage {
		s.refuse(ctx, jsonrpc2.ID{}, jsonrpc2.InvalidRequest, fmt.Sprintf("the message is larger than %d MB, which is the limit", maxMessage>>20))
		_, err := io.CopyN(io.Discard, s.in, length)
		return nil, err
	}
	body := make([]byte, length)
	_, err := io.ReadFull(s.in, body)
	return body, err
}

// codec is the protocol's own, which it does not export.
type codec struct{}

func (codec) Marshal(v any) ([]byte, error) {
	if raw, ok := v.(jsonrpc2.RawMessage); ok {
		return raw, nil
	}
	return protocol.Marshal(v)
}

func (codec) Unmarshal(data []byte, v any) error { return protocol.Unmarshal(data, v) }

// decode reads a message's params. Its strings may share the message's memory,
// which is safe because the stream never uses that again.
func decode[T any](params []byte) (T, error) {
	var p T
	if err := protocol.Unmarshal(params, &p); err != nil {
		return p, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "the params cannot be read: %v", err)
	}
	return p, nil
}
