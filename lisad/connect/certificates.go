package connect

import (
	"crypto/rsa"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/go-sql-driver/mysql"
)

// readAuthorities returns nil for the system's own authorities.
func readAuthorities(options []option) (*x509.CertPool, error) {
	if len(options) == 0 || options[0].value == "system" {
		return nil, nil
	}
	pool := x509.NewCertPool()
	for _, o := range options {
		text, err := readPEM(o)
		if err != nil {
			return nil, fmt.Errorf("cannot read %s: %w", o.name, err)
		}
		if !pool.AppendCertsFromPEM(text) {
			return nil, o.mustBe("a file of certificates in PEM form")
		}
	}
	return pool, nil
}

// readPEM reads an option that names a file or a folder of them, or holds the text itself.
func readPEM(o option) ([]byte, error) {
	if strings.HasPrefix(o.value, "-----BEGIN") {
		return []byte(o.value), nil
	}
	if !strings.HasSuffix(o.key(), "capath") {
		return os.ReadFile(o.value)
	}
	files, err := os.ReadDir(o.value)
	var all []byte
	for _, file := range files {
		text, _ := os.ReadFile(filepath.Join(o.value, file.Name())) // what cannot be read vouches for nobody
		all = append(append(all, text...), '\n')
	}
	return all, err
}

// usePublicKey has the driver use the key that an option names, and not ask the server for one.
func usePublicKey(o option, config *mysql.Config) error {
	if o.value == "" {
		return nil
	}
	text, err := readPEM(o)
	if err != nil {
		return fmt.Errorf("cannot read %s: %w", o.name, err)
	}
	var key any
	if block, _ := pem.Decode(text); block != nil {
		key, _ = x509.ParsePKIXPublicKey(block.Bytes)
	}
	public, ok := key.(*rsa.PublicKey)
	if !ok {
		return o.mustBe("a file with an RSA public key in PEM form")
	}
	mysql.RegisterServerPubKey(o.value, public)
	config.ServerPubKey = o.value
	return nil
}

// verifyChain checks who signed a certificate, but not whom it is for.
func verifyChain(chain []*x509.Certificate, roots *x509.CertPool) error {
	if len(chain) == 0 {
		return errors.New("the server showed no certificate")
	}
	between := x509.NewCertPool()
	for _, c := range chain[1:] {
		between.AddCert(c)
	}
	_, err := chain[0].Verify(x509.VerifyOptions{Roots: roots, Intermediates: between})
	return err
}
