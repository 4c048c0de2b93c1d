;;; -*- lexical-binding: t -*-

(defun await (what condition)
  (let ((deadline (+ (float-time) 60)))
    (while (not (funcall condition))
      (when (> (float-time) deadline)
        (error "Gave up waiting for %s" what))
      (accept-process-output nil 0.05))))

(defun visit (file)
  (find-file file)
  ;; Eglot and Flymake start after a command, and a batch has none.
  (run-hooks 'post-command-hook)
  (await "the server" #'eglot-current-server)
  (flymake-start))

(visit "defconfig")
(await "the warning" #'flymake-diagnostics)
(message "%s" (flymake-diagnostic-text (car (flymake-diagnostics))))
(search-forward "CONFIG_R")
(cl-letf (((symbol-function 'completing-read) (lambda (&rest _) "Set NET=y"))
          ;; Without a last key, Eglot would open a menu for the mouse.
          (last-nonmenu-event ?a))
  (call-interactively #'eglot-code-actions))
(eglot--signal-textDocument/didChange)
(await "the fix" (lambda () (and (string-search "CONFIG_NET=y" (buffer-string)) (not (flymake-diagnostics)))))

(visit "radio/Kconfig")
(search-forward "if N")
(message "%S" (jsonrpc-request (eglot-current-server) :textDocument/hover (eglot--TextDocumentPositionParams)))
(let ((eglot-confirm-server-initiated-edits nil))
  (cl-letf (((symbol-function 'y-or-n-p) #'always))
    (eglot-rename "LINK")))
(save-some-buffers t)
