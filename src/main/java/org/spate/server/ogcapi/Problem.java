package org.spate.server.ogcapi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HttpStatus;
import org.spate.server.execution.Failure;
import org.spate.server.http.Answer;
import org.spate.server.jobs.Job;

/** A failure as RFC 7807 reports it, under a real HTTP status. */
final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final String OGC_TYPES =
      "http://www.opengis.net/def/exceptions/ogcapi-processes-1/1.0/";

  private final String type;

  private Problem(String type, String detail) {
    super(detail);
    this.type = type;
  }

  static Problem noSuchProcess(String detail) {
    return new Problem(OGC_TYPES + "no-such-process", detail);
  }

  static Problem noSuchJob(String id) {
    return new Problem(OGC_TYPES + "no-such-job", Job.unknown(id));
  }

  static Problem notReady() {
    return new Problem(
        OGC_TYPES + "result-not-ready",
        "The job has not finished. Ask for its status until it has.");
  }

  static Problem notFound(String detail) {
    return new Problem("about:blank", detail);
  }

  static Answer answer(Throwable thrown) {
    return thrown instanceof Problem problem
        ? answer(document(problem.type, 404, String.valueOf(problem.getMessage())))
        : answer(Failure.of(thrown));
  }

  static Answer answer(Failure failure) {
    return answer(document(failure)).about(failure.code());
  }

  private static Answer answer(ObjectNode document) {
    return Answer.json(document).withStatus(document.path("status").asInt());
  }

  static ObjectNode document(Failure failure) {
    int status =
        switch (failure.code()) {
          case UNAUTHORIZED -> 401;
          case TOO_LARGE -> 413;
          case INTERNAL, INTERRUPTED -> 500;
          case BUSY -> 503;
          case TIME_LIMIT -> 504;
          default -> 400;
        };
    ObjectNode document =
        document("about:blank", status, failure.message()).put("code", failure.code().code());
    return failure.input() == null ? document : document.put("input", failure.input());
  }

  private static ObjectNode document(String type, int status, String detail) {
    return Documents.object()
        .put("type", type)
        .put("title", HttpStatus.forStatus(status).getMessage())
        .put("status", status)
        .put("detail", detail);
  }
}
