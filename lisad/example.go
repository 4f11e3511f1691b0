package lisad

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"lisad-ls/lisad/internal/connect"
	"lisad-ls/lisad/internal/schemas/example"
)

// WriteExample writes the elections example into a folder, and returns the
// files' paths. If any of them is there already, it writes none.
func WriteExample(ctx context.Context, dir string) ([]string, error) {
	var paths []string
	for _, name := range []string{"queries.lisad", "elections.lisad", "elections.sql", "elections.sqlite"} {
		path := filepath.Join(dir, name)
		if _, err := os.Lstat(path); err == nil {
			return nil, fmt.Errorf("%s is there already, so nothing was written", path)
		}
		paths = append(paths, path)
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, err
	}
	for _, path := range paths {
		data, err := example.Files.ReadFile(filepath.Base(path))
		if errors.Is(err, fs.ErrNotExist) {
			err = connect.Create(ctx, path, example.Data)
		} else if err == nil {
			err = create(path, data)
		}
		if err != nil {
			return nil, err
		}
	}
	return paths, nil
}
