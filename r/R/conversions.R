# Trees for ape and webs for igraph. Both are only suggested, so lintr does not know their generics.

as.phylo.coevo_tree <- function(x, ...) { # nolint: object_name_linter.
  runs <- if (is.null(x[["runs"]])) list(x) else x[["runs"]]
  lines <- lapply(runs, function(run) strsplit(run$newick, "\n", fixed = TRUE)[[1]])
  if (sum(lengths(lines)) == 0) {
    fail("there is no tip, and so no tree; extinct = TRUE takes the extinct lineages too", "coevo_bad_input")
  }
  folders <- unlist(lapply(runs, function(run) run[["folder"]]))
  ape::read.tree(text = unlist(lines), tree.names = if (!is.null(folders)) rep(basename(folders), lengths(lines)))
}

as.phylo.coevo_run <- function(x, ...) as.phylo.coevo_tree(coevo_tree(x, ...)) # nolint: object_name_linter.

as.igraph.coevo_web <- function(x, web = 1, ...) { # nolint: object_name_linter.
  place <- Position(function(i) web %in% c(i, x$webs[[i]]$name, x$webs[[i]]$community), seq_along(x$webs))
  if (is.na(place)) {
    known <- paste(vapply(x$webs, function(one) one$name, ""), collapse = "; ")
    fail(sprintf("there is no web %s; there are %s", web, known), "coevo_bad_input")
  }
  nodes <- lapply(attr(x, "graphs")[[place]]$nodes, unlist)
  links <- lapply(attr(x, "graphs")[[place]]$links, function(column) as.double(unlist(column)))
  graph <- igraph::add_vertices(igraph::make_empty_graph(), length(nodes$name), attr = nodes)
  igraph::add_edges(graph, rbind(links$source, links$target) + 1, attr = list(weight = links$weight))
}

as.igraph.coevo_run <- function(x, web = 1, ...) as.igraph.coevo_web(coevo_web(x, ...), web) # nolint: object_name_linter.

# A taxon without links is a row without a target.
edge_list <- function(graph) {
  if (!igraph::is_directed(graph)) {
    fail("this graph is undirected, so it does not say who eats whom; let each link point to its consumer", "coevo_bad_input")
  }
  taxa <- as.character(if (igraph::is_named(graph)) igraph::vertex_attr(graph, "name") else seq_len(igraph::vcount(graph)))
  ends <- igraph::as_edgelist(graph, names = FALSE)
  weights <- if (igraph::is_weighted(graph)) igraph::edge_attr(graph, "weight") else rep(1, nrow(ends))
  alone <- setdiff(seq_along(taxa), ends)
  nothing <- rep(NA_integer_, length(alone))
  data.frame(source = taxa[c(ends[, 1], alone)], target = taxa[c(ends[, 2], nothing)], weight = c(weights, nothing))
}
