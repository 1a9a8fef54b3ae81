//go:build !linux && !darwin

package machine

import "os"

// processor knows only what Windows puts in the environment.
func processor() string { return os.Getenv("PROCESSOR_IDENTIFIER") }

func installedMemory() int64 { return 0 }
