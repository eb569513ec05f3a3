import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.repository.JpaRepository;

class Catalog {
  Books books;
  JpaRepository<Book, String> rows;

  void list() {
    books.findAll(Sort.by("title", "author.sort"));
    Sort bySeries = Sort.by(Sort.Order.desc("series"), Sort.Order.asc("editor.raw"));
    books.findAll(PageRequest.of(0, 10, bySeries));
    rows.findAll(Sort.by("isbn"));
  }
}
