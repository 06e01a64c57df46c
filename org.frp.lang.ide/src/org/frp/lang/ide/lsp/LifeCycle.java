package org.frp.lang.ide.lsp;

import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/** Lets through only the messages that the protocol allows at this point of a session. */
final class LifeCycle {
  private enum Phase {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  private volatile Phase phase = Phase.NEW;
  private MessageConsumer toClient;

  boolean isShutDown() {
    return phase == Phase.SHUT_DOWN;
  }

  /** LSP4J passes both directions through here. */
  MessageConsumer wrap(MessageConsumer next) {
    if (!(next instanceof RemoteEndpoint)) {
      toClient = next;
      return next;
    }
    return message -> {
      if (admits(message)) {
        next.consume(message);
      }
    };
  }

  /** A method that LSP4J knows, and this server does not offer, is not found either. */
  static ResponseError errorOf(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnsupportedOperationException
          && cause.getStackTrace()[0].getClassName().startsWith("org.eclipse.lsp4j.services.")) {
        return new ResponseError(ResponseErrorCode.MethodNotFound, "frp does not offer this", null);
      }
    }
    return RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(failure);
  }

  private boolean admits(Message message) {
    if (message instanceof NotificationMessage notice) {
      return phase == Phase.RUNNING || notice.getMethod().equals("exit");
    }
    if (!(message instanceof RequestMessage request)) {
      return true;
    }
    String method = request.getMethod();
    if (phase == Phase.SHUT_DOWN) {
      return refuse(request, ResponseErrorCode.InvalidRequest, "the server is shut down");
    }
    if (phase == Phase.NEW && !method.equals("initialize")) {
      return refuse(request, ResponseErrorCode.ServerNotInitialized, "send initialize first");
    }
    if (phase == Phase.RUNNING && method.equals("initialize")) {
      return refuse(request, ResponseErrorCode.InvalidRequest, "the server is initialised already");
    }
    if (method.startsWith("$/")) {
      return refuse(request, ResponseErrorCode.MethodNotFound, "frp does not offer " + method);
    }
    phase = method.equals("shutdown") ? Phase.SHUT_DOWN : Phase.RUNNING;
    return true;
  }

  private boolean refuse(RequestMessage request, ResponseErrorCode code, String reason) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(request.getRawId());
    response.setError(new ResponseError(code, reason, null));
    toClient.consume(response);
    return false;
  }
}
