//go:build !other

package kept

func pause() {}
